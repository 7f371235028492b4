<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <!-- OpenBLAS's jar for Windows without its linker's files, which take 32 of its 49 MB and are never loaded. -->
  <id>openblas-windows</id>
  <formats>
    <format>zip</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <includes>
        <include>org.bytedeco:openblas:jar:windows-x86_64:*</include>
      </includes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>**/*.exp</exclude>
          <exclude>**/*.lib</exclude>
          <exclude>**/*.obj</exclude>
        </excludes>
      </unpackOptions>
      <fileMode>0644</fileMode>
      <directoryMode>0755</directoryMode>
    </dependencySet>
  </dependencySets>
</assembly>
