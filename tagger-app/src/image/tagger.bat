@echo off
rem Runs hmm-tagger on the Java runtime beside this script. TAGGER_OPTS holds options for the JVM, such as -Xmx4g.
rem The JVM refuses two collectors, so ours gives way to one that is named.
setlocal EnableDelayedExpansion
set "options=. !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !_JAVA_OPTIONS! !JAVA_OPTS! !TAGGER_OPTS!"
set "collector=-XX:+UseSerialGC"
for %%c in (G1 Parallel Z Shenandoah Epsilon) do if not "!options:+Use%%cGC=!"=="!options!" set "collector="
set "modules="
if not "!options:-javaagent:=!"=="!options!" set "modules=--add-modules=ALL-SYSTEM"
setlocal DisableDelayedExpansion
"%~dp0java.exe" %collector% %modules% -XX:-UsePerfData -Xlog:disable -XX:MaxRAMPercentage=60 %JAVA_OPTS% %TAGGER_OPTS% -m org.hmmtagger.app/org.hmmtagger.app.Main %*
exit /b %ERRORLEVEL%
