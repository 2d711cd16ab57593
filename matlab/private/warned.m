function warnings = warned(text)
% Gives the library's warnings, and returns them as a cell array.
  warnings = regexp(text, '[^\n]+', 'match');
  if ~isempty(warnings)
    warning('spinsmooth:fit', '%s', strtrim(text));
  end
end
