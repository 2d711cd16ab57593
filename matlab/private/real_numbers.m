function values = real_numbers(values, name, count)
% A column of doubles, of COUNT values if that is given.
  is_real = (isnumeric(values) || islogical(values)) && isreal(values);
  if nargin > 2 && ~(is_real && numel(values) == count)
    refuse(['%s must be %d real number' repmat('s', 1, count > 1)], name, count);
  elseif ~(is_real && (isvector(values) || isempty(values)))
    refuse('%s must be a vector of real numbers', name);
  end
  values = full(double(values(:)));
end
