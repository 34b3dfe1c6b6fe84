<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-billiard-mower">
    <comment>Billiard Mower document or lesson</comment>
    <sub-class-of type="application/toml"/>
    <icon name="billiard-mower"/>
    <!-- Any other TOML file has the same ending, and keeps its own type unless it starts as one of ours does. -->
    <glob pattern="*.toml" weight="49"/>
    <magic>
      <match type="string" offset="0:256" value="version = 1\na = &quot;"/>
      <match type="string" offset="0:256" value="version = 1\r\na = &quot;"/>
      <match type="string" offset="0:256" value="version = 1\nlawn = &quot;"/>
      <match type="string" offset="0:256" value="version = 1\r\nlawn = &quot;"/>
      <match type="string" offset="0:256" value="version = 1">
        <match type="string" offset="0:4000" value="\n[[step]]"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
