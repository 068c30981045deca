Name: APPLICATION_PACKAGE
Version: APPLICATION_VERSION
Release: 1
Summary: APPLICATION_DESCRIPTION
License: MIT
Vendor: APPLICATION_VENDOR
AutoReqProv: no
Requires: gtk3, libXtst, fontconfig, dejavu-sans-fonts PACKAGE_DEFAULT_DEPENDENCIES

# The jars and the runtime go in as they are.
%global __os_install_post %{nil}
%define _build_id_links none

%description
Opens ALEID projects, EPANET input files and TdhNet data files, in a window or
from the command line, and calculates pressures, flows, water quality and
supply security.

%install
mkdir -p %{buildroot}/opt
cp -R %{_sourcedir}/opt/waterloop %{buildroot}/opt

%files
/opt/waterloop

%post
sh /opt/waterloop/lib/desktop/register add

%preun
# In an upgrade this runs after the new version's post script, with a count of 1.
if [ "$1" = 0 ]; then
  sh /opt/waterloop/lib/desktop/register remove
fi
