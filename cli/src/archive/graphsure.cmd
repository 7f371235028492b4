@echo off
rem Runs GraphSURE from the unpacked archive.
rem JAVA_HOME chooses the JDK. JAVA_OPTS adds to the JVM's flags, and overrides those below.
setlocal DisableDelayedExpansion

set "java="
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if not defined JAVA_HOME for %%j in (java.exe) do set "java=%%~$PATH:j"
if not exist "%java%" (
  echo graphsure: cannot find java.exe. Install Java 17 or later, or set JAVA_HOME to it. 1>&2
  exit /b 1
)

rem Delayed expansion compares the variables without running what they hold. It would eat a ! in an argument.
setlocal EnableDelayedExpansion
set "options=: !JAVA_TOOL_OPTIONS! !JDK_JAVA_OPTIONS! !JAVA_OPTS!"
set "collector=-XX:+UseParallelGC"
for %%c in (Serial Parallel G1 Z Shenandoah Epsilon) do if not "!options:+Use%%cGC=!"=="!options!" set "collector="
set "heap=-XX:MaxRAMPercentage=75"
for %%h in (-Xmx MaxHeapSize MaxRAM) do if not "!options:%%h=!"=="!options!" set "heap="
endlocal & set "flags=-XX:-UsePerfData %collector% %heap%"

rem The JVM logs to standard output by default, where the data goes.
"%java%" %flags% -Xlog:disable -Xlog:all=warning:stderr %JAVA_OPTS% -jar "%~dp0graphsure.jar" %*
exit /b %ERRORLEVEL%
