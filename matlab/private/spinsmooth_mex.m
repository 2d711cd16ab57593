function raw = spinsmooth_mex(varargin)
% The compiled file takes this one's place.
  error('spinsmooth:notBuilt', 'The MEX file is not built; run spinsmooth_build first.');
end
