<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-aleid-project">
    <comment>ALEID project</comment>
    <comment xml:lang="nl">ALEID-project</comment>
    <sub-class-of type="text/plain"/>
    <icon name="waterloop"/>
    <glob pattern="*.pro"/>
    <!-- Qt's project files have the same ending, but name no basic file. -->
    <magic>
      <match type="string" offset="1:400" value=".BAS"/>
      <match type="string" offset="1:400" value=".bas"/>
    </magic>
  </mime-type>
  <mime-type type="application/x-epanet-input">
    <comment>EPANET input file</comment>
    <comment xml:lang="nl">EPANET-invoerbestand</comment>
    <sub-class-of type="text/plain"/>
    <icon name="waterloop"/>
    <glob pattern="*.inp"/>
  </mime-type>
</mime-info>
