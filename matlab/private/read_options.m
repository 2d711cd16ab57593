function options = read_options(caller, defaults, pairs)
% A number's default gives its count, and [] allows any.
  options = defaults;
  for n = 1:2:numel(pairs)
    name = as_chars(pairs{n});
    if n == numel(pairs) || ~ischar(name)
      refuse('options come in pairs, such as ''frequency'', 84.6');
    elseif ~isfield(defaults, name)
      refuse('unknown option ''%s''; see help %s', name, caller);
    end
    value = as_chars(pairs{n + 1});
    if isnumeric(defaults.(name)) && isempty(defaults.(name))
      value = real_numbers(value, name);
    elseif isnumeric(defaults.(name))
      value = real_numbers(value, name, numel(defaults.(name)));
    end
    options.(name) = value;
  end
end
