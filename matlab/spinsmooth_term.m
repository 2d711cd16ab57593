function term = spinsmooth_term(name, kind, varargin)
% SPINSMOOTH_TERM  A known part of the frequency, which adds coefficient * term(t) Hz.
%
%   Times are in s from the first sample, and an argument in brackets may be left out:
%     SPINSMOOTH_TERM(NAME, 'sine', PERIOD, [DELAY]), and likewise 'cosine' and 'square'
%     SPINSMOOTH_TERM(NAME, 'exponential', DECAY_TIME, [DELAY])
%     SPINSMOOTH_TERM(NAME, 'sampled', TIMES, VALUES)    a log, joined by straight lines
%     SPINSMOOTH_TERM(NAME, 'switching', TIMES, LEVELS)  each level holds until the next
%     SPINSMOOTH_TERM(NAME, 'envelope', LINE, [POWER])   line 1's or 2's amplitude over its largest
%     SPINSMOOTH_TERM(NAME, @(t) ...)                    any function, taken at the samples' times
%
%   Example:
%     terms = [spinsmooth_term('coil', 'sine', 11), spinsmooth_term('heat', @(t) sqrt(t))];
%     result = spinsmooth_track(signal, rate, 'terms', terms);
%     [result.terms.value, result.terms.std]
%
%   See also SPINSMOOTH_TRACK.
  if nargin < 2 || ~ischar(as_chars(name))
    refuse('give a term a name and a kind, as in spinsmooth_term(''coil'', ''sine'', 11)');
  end
  % The family is a shape (0), a series (1) or an envelope (2), and the kind that of terms.h.
  term = struct('name', as_chars(name), 'family', 1, 'kind', 0, 'first', {kind}, 'second', 0);
  if isa(kind, 'function_handle') && isempty(varargin)
    return
  end
  kinds = {'sine', 'cosine', 'square', 'exponential', 'sampled', 'switching', 'envelope'};
  kind = as_chars(kind);
  if ~ischar(kind) || ~any(strcmp(kind, kinds))
    refuse('a term''s kind is a function or one of %s', strjoin(kinds, ', '));
  end
  number = find(strcmp(kind, kinds));
  is_series = number == 5 || number == 6;
  if numel(varargin) < 1 + is_series || numel(varargin) > 2
    refuse('a term of the kind %s takes other arguments; see help spinsmooth_term', kind);
  end
  given = [varargin, {double(number == 7)}];
  if is_series
    term.kind = number - 5;
    term.first = real_numbers(given{1}, 'a term''s times');
    term.second = real_numbers(given{2}, 'a term''s values', numel(term.first));
  elseif number < 5
    term.family = 0;
    term.kind = number - 1;
    term.first = real_numbers(given{1}, 'a term''s period or decay time', 1);
    term.second = real_numbers(given{2}, 'a term''s delay', 1);
  elseif isequal(given{1}, 1) || isequal(given{1}, 2)
    term.family = 2;
    term.kind = double(given{1}) - 1;
    term.first = real_numbers(given{2}, 'an envelope''s power', 1);
  else
    refuse('an envelope''s line must be 1 or 2');
  end
end
