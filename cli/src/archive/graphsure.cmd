@echo off
rem Runs GraphSURE from the unpacked archive.
rem JAVA_HOME chooses the JDK. JAVA_OPTS adds to the JVM's flags, and overrides those below.
setlocal DisableDelayedExpansion

set "java=%JAVA_HOME%\bin\java.exe"
set "java=%java:"=%"
if not defined JAVA_HOME for %%j in (java.exe) do set "java=%%~$PATH:j"
if not defined java set "java=java.exe"
if not exist "%java%" (
  echo graphsure: cannot find java.exe. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
  exit /b 1
)

rem A text holds a word if taking the word out changes it.
set "options=given %JAVA_TOOL_OPTIONS% %JDK_JAVA_OPTIONS% %JAVA_OPTS% %_JAVA_OPTIONS%"
set "options=%options:"=%"
set "collector=-XX:+UseParallelGC -XX:GCTimeRatio=12 -XX:SurvivorRatio=14"
if not "%options:+UseSerialGC=%"=="%options%" set "collector="
if not "%options:+UseG1GC=%"=="%options%" set "collector="
if not "%options:+UseZGC=%"=="%options%" set "collector="
if not "%options:+UseShenandoahGC=%"=="%options%" set "collector="
if not "%options:+UseEpsilonGC=%"=="%options%" set "collector="
rem The JVM itself prefers -Xmx to a percentage.
set "heap=-XX:MaxRAMPercentage=75"
if not "%options:MaxRAM=%"=="%options%" set "heap="

rem The JVM logs to standard output by default, where the data goes.
"%java%" -XX:-UsePerfData -XX:MaxInlineLevel=3 -XX:FreqInlineSize=35 -XX:Tier3BackEdgeThreshold=15000 %collector% %heap% -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0graphsure.jar" %*
exit /b %ERRORLEVEL%
