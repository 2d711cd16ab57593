function spinsmooth_build(prefix)
% SPINSMOOTH_BUILD  Compile the MEX file against the installed library.
%
%   SPINSMOOTH_BUILD(PREFIX) uses the library that `cmake --install` put under PREFIX, by default
%   /usr/local. The MEX file is written into the folder private beside this one.
  if nargin < 1
    prefix = '/usr/local';
  end
  prefix = as_chars(prefix);
  % Debian and Ubuntu have a folder for each architecture, such as lib/x86_64-linux-gnu.
  found = [dir(fullfile(prefix, 'lib*', '*spinsmooth.*'))
           dir(fullfile(prefix, 'lib', '*', 'libspinsmooth.*'))];
  header = dir(fullfile(prefix, 'include', 'spinsmooth', 'terms.h'));
  if isempty(found) || isempty(header)
    error('spinsmooth:notInstalled', ...
          'This release''s library is not under %s; give the prefix of cmake --install.', prefix);
  end
  libraries = found(1).folder;
  flags = {'-R2017b', ['-I' fileparts(header.folder)], ['-L' libraries], '-lspinsmooth'};
  if exist('OCTAVE_VERSION', 'builtin') && ~ispc
    flags{end + 1} = ['-Wl,-rpath,' libraries];
  elseif ~ispc
    flags{end + 1} = ['LDFLAGS=$LDFLAGS -Wl,-rpath,' libraries];
  end

  here = fileparts(mfilename('fullpath'));
  clear spinsmooth_mex spinsmooth_track
  mex(fullfile(here, 'private', 'spinsmooth_mex.c'), flags{:}, '-output', ...
      fullfile(here, 'private', 'spinsmooth_mex'));
  if ispc  % Windows has no run path, but looks beside the MEX file
    copyfile(fullfile(fileparts(libraries), 'bin', '*spinsmooth.dll'), fullfile(here, 'private'));
  end
  % The first release's MEX file would hide spinsmooth_track.m.
  outdated = fullfile(here, ['spinsmooth_track.' mexext]);
  if exist(outdated, 'file')
    delete(outdated);
  end
  rehash
end
