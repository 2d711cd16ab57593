function result = spinsmooth_track_sensors(signals, rate, varargin)
% SPINSMOOTH_TRACK_SENSORS  One line that several sensors see, without the noise that they share.
%
%   RESULT = SPINSMOOTH_TRACK_SENSORS(SIGNALS, RATE, NAME, VALUE, ...) takes one column for each
%   sensor. The options and the result are those of SPINSMOOTH_TRACK, with the amplitude and phase
%   at the best sensor. RESULT.sensors has a row for each sensor in state, gain, gain_std, phase,
%   noise_std, weight, weight_phase and missing. Its best is that sensor's column, and its
%   improvement the combination's signal-to-noise ratio over that sensor's.
%
%   See also SPINSMOOTH_TRACK, SPINSMOOTH_TRACK_JOINT.
  if nargin < 2
    refuse('use result = spinsmooth_track_sensors(signals, rate, name, value, ...)');
  end
  lines = track_lines('spinsmooth_track_sensors', 'sensors', signals, rate, NaN, varargin);
  result = lines{1};
end
