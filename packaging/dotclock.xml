<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-nes-rom">
    <comment>NES ROM</comment>
    <magic>
      <match type="string" offset="0" value="NES\x1a"/>
      <match type="string" offset="0" value="UNIF"/>
    </magic>
    <glob pattern="*.nes"/>
    <glob pattern="*.unf"/>
    <glob pattern="*.unif"/>
  </mime-type>
  <mime-type type="application/x-fds-disk">
    <comment>Famicom Disk System disk image</comment>
    <magic>
      <match type="string" offset="0" value="FDS\x1a"/>
      <match type="string" offset="1" value="*NINTENDO-HVC*"/>
    </magic>
    <glob pattern="*.fds"/>
    <glob pattern="*.qd"/>
  </mime-type>
  <mime-type type="audio/x-nsf">
    <comment>NES music</comment>
    <magic>
      <match type="string" offset="0" value="NESM\x1a"/>
      <match type="string" offset="0" value="NSFE"/>
    </magic>
    <glob pattern="*.nsf"/>
    <glob pattern="*.nsfe"/>
  </mime-type>
</mime-info>
