Roime comes with the libraries below, unchanged, in lib/. Each keeps its own licence.
The copyright notices and licence texts that a library ships are inside its jar, mostly under META-INF/.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.name!library.artifactId} (${library.groupId}, ${library.artifactId}-${library.version}.jar)
<#if library.url??>
  ${library.url}
</#if>
<#list library.licenses as licence>
  Licence: ${licence.name!""}<#if licence.url??>, ${licence.url}</#if>
</#list>
</#list>
