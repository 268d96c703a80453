<?xml version="1.0" encoding="utf-8"?>
<!-- Of an assembly that says it is trimmable, only the public methods are precompiled, and the rest would be compiled at every start. -->
<linker>
  <assembly fullname="System.Private.CoreLib">
    <type fullname="System.Reflection.AssemblyMetadataAttribute">
      <attribute internal="RemoveAttributeInstances" />
    </type>
  </assembly>
</linker>
