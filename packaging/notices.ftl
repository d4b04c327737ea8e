Sojourn is distributed with the libraries below. Each is an unchanged jar in the folder lib, which you may
replace. The source of each is at its project's address, and on Maven Central under the name in brackets.

Installed copies of Sojourn also hold a Java runtime, OpenJDK, under the GNU General Public License, version 2, with
the Classpath Exception (https://openjdk.org/legal/gplv2+ce.html). Its notices are in the runtime's folder legal.

Inter 4.1, a font, in sojourn.jar
    https://rsms.me/inter/
    Licence: SIL Open Font License 1.1, given in full below
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.name!library.artifactId} ${library.version} (${library.groupId}:${library.artifactId})
    ${library.url!""}
<#list library.licenses as licence>
    Licence: ${licence.name} ${licence.url!""}
</#list>
</#list>
