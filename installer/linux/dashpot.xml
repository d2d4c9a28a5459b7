<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-dashpot">
    <comment>Dashpot project</comment>
    <comment xml:lang="ja">Dashpot プロジェクト</comment>
    <sub-class-of type="application/zip"/>
    <icon name="dashpot"/>
    <glob pattern="*.dashpot"/>
  </mime-type>
</mime-info>
