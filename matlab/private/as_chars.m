function value = as_chars(value)
% MATLAB makes strings of "text" and of the names in name=value. Octave has no such class.
  if isa(value, 'string') && isscalar(value)
    value = char(value);
  end
end
