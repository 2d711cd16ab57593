function refuse(varargin)
  error('spinsmooth:invalidArgument', varargin{:});
end
