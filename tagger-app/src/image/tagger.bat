@echo off
rem Runs hmm-tagger on the Java runtime beside this script. TAGGER_OPTS holds options for the JVM, such as -Xmx4g.
"%~dp0java.exe" -XX:+UseSerialGC -XX:-UsePerfData -Xlog:disable -XX:MaxRAMPercentage=60 %JAVA_OPTS% %TAGGER_OPTS% -m org.hmmtagger.app/org.hmmtagger.app.Main %*
exit /b %ERRORLEVEL%
