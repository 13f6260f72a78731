<#-- The template of licenses/THIRD-PARTY.txt, for license-maven-plugin. -->
The libraries in lib, and the licences that their POMs declare. The licence texts and notices that a
jar holds are copied to the folder of its name, beside this file.
<#list dependencyMap as entry>
<#assign library = entry.getKey()>

${library.artifactId}-${library.version}.jar: ${entry.getValue()?join("; ")}
  ${library.name!library.artifactId}<#if library.url??>, ${library.url}</#if>
<#if library.organization?? && library.organization.name??>
  By ${library.organization.name}
<#elseif library.developers?filter(d -> d.name??)?has_content>
  By ${library.developers?filter(d -> d.name??)?map(d -> d.name)?join(", ")}
</#if>
<#list library.licenses as license>
<#if license.url??>
  Licence: ${license.url}
</#if>
</#list>
</#list>
