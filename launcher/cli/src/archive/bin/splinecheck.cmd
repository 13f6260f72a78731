@echo off
rem Runs splinecheck from an unpacked archive. Its JVM options follow libexec\launch.sh, less the class-data archive.
rem cmd.exe drops ^ outside double quotes before this script starts, so PowerShell has splinecheck.ps1.
setlocal DisableDelayedExpansion

if defined JAVA_HOME goto home
set "SPLINECHECK_JAVA=java"
where /q java && goto run
echo splinecheck: java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2

:home
set "SPLINECHECK_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%SPLINECHECK_JAVA%" goto run
echo splinecheck: JAVA_HOME has no bin\java.exe. Point it at Java 17 or later. 1>&2
exit /b 2

:run
"%SPLINECHECK_JAVA%" -XX:+IgnoreUnrecognizedVMOptions -XX:-UsePerfData -XX:MaxInlineLevel=4 -XX:FreqInlineSize=100 -XX:InlineSmallCode=600 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=500000 -XX:Tier4BackEdgeThreshold=600000 -XX:+DisplayVMOutputToStderr -Dsplinecheck.rejected=101 -Dguice_bytecode_gen_option=DISABLED %JAVA_OPTS% --module-path "%~dp0..\lib" --module org.splinecheck.cli/org.splinecheck.cli.Main %*
set "SPLINECHECK_STATUS=%ERRORLEVEL%"
rem A JVM that cannot start exits 1, so the program reports a rejection as 101.
if "%SPLINECHECK_STATUS%"=="101" exit /b 1
if not "%SPLINECHECK_STATUS%"=="1" exit /b %SPLINECHECK_STATUS%

"%SPLINECHECK_JAVA%" -version 2>&1 | findstr /r /c:"version .[1-9][^0-9]" /c:"version .1[0-6][^0-9]" >nul
if errorlevel 1 goto recent
echo splinecheck: this Java is too old. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 2

:recent
for %%v in (JAVA_OPTS JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS) do if defined %%v (
  echo splinecheck: Java could not run, for the reason above. Check %%v. 1>&2
  exit /b 2
)
echo splinecheck: Java could not run, for the reason above. 1>&2
exit /b 3
