<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows-x86_64</id>
  <formats>
    <format>zip</format>
  </formats>
  <files>
    <file>
      <source>${project.build.directory}/parts/graphsure-${project.version}-openblas-windows.zip</source>
      <outputDirectory>lib</outputDirectory>
      <destName>openblas-${openblas.version}-windows-x86_64.jar</destName>
      <fileMode>0644</fileMode>
    </file>
  </files>
  <componentDescriptors>
    <componentDescriptor>common.xml</componentDescriptor>
  </componentDescriptors>
</assembly>
