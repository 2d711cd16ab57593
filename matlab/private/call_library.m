function raw = call_library(analysis, signal, rate, options)
% Checks the samples, which the MEX function takes on trust.
  is_integer = (isa(signal, 'int16') || isa(signal, 'int32')) && isreal(signal);
  if ~(isfloat(signal) || is_integer) || isobject(signal)
    refuse('cannot read a signal of class %s; pass double(signal)', class(signal));
  elseif issparse(signal) || ndims(signal) > 2
    refuse('the signal must be a full vector or matrix');
  end
  number = find(strcmp(analysis, {'track', 'sensors', 'joint', 'shots'})) - 1;
  raw = spinsmooth_mex(number, signal, real_numbers(rate, 'the sample rate', 1), options);
end
