#include "bindings.hpp"

PYBIND11_MODULE(_core, module) {
  namespace py = pybind11;
  module.doc() = "The compiled estimator. Use it through the spinsmooth package.";
  module.attr("__version__") = SPINSMOOTH_VERSION;

  py::register_local_exception_translator([](std::exception_ptr thrown) {  // NOLINT(*-value-param)
    try {
      if (thrown) std::rethrow_exception(thrown);
    } catch (const spinsmooth::Error& error) {
      if (error.code() == spinsmooth::ErrorCode::no_signal) {
        py::set_error(py::module_::import("spinsmooth._errors").attr("NoSignalError"),
                      error.what());
      } else {
        py::set_error(PyExc_ValueError, error.what());
      }
    }
  });
  spinsmooth::bindings::bind_tracking(module);
  spinsmooth::bindings::bind_stages(module);
  spinsmooth::bindings::bind_shots(module);
  spinsmooth::bindings::bind_sensors(module);
  spinsmooth::bindings::bind_terms(module);
}
