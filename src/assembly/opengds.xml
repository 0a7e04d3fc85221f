<?xml version="1.0" encoding="UTF-8"?>
<!-- OpenGDS for the plugins folder of a Neo4j server, without the libraries that the server has. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0"
          xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>opengds</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <fileMode>0644</fileMode>
      <includes>
        <include>org.neo4j.gds:*</include>
      </includes>
      <excludes>
        <exclude>com.github.ben-manes.caffeine:*</exclude>
        <exclude>org.eclipse.collections:*</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
