<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-ashlar-world">
    <comment>Ashlar world</comment>
    <sub-class-of type="application/vnd.sqlite3"/>
    <icon name="ashlar"/>
    <glob pattern="*.ashlar"/>
    <!-- SQLite's header, with Ashlar's application id. -->
    <magic priority="60">
      <match type="string" offset="0" value="SQLite format 3">
        <match type="string" offset="68" value="Ashl"/>
      </match>
    </magic>
  </mime-type>
</mime-info>
