function record = named(record, names, values)
% Adds a field for each of the NAMES, which are separated by spaces, from a cell or a column each.
  names = strsplit(names, ' ');
  if ~iscell(values)
    values = num2cell(values, 1);
  end
  for n = 1:numel(names)
    record.(names{n}) = values{n};
  end
end
