@echo off
rem Starts the installed product on Windows. TIEPOINT_JAVA_OPTS adds to the JVM's options.
setlocal
for %%H in ("%~dp0..") do set "home=%%~fH"
set "java=java"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"
for %%F in ("%home%\plugins\org.eclipse.osgi_*.jar") do set "framework=%%F"
for %%F in ("%home%\plugins\org.tiepoint.launcher_*.jar") do set "launcher=%%F"
set "mode=-XX:+UseSerialGC"
if "%~1"=="workbench" if exist "%home%\plugins\org.tiepoint.workbench_*" set "mode=-Dtiepoint.workbench=true"
"%java%" %mode% -XX:MaxRAMPercentage=85 -Dfile.encoding=UTF-8 "-Dtiepoint.home=%home%" "-Dtiepoint.dropins=%TIEPOINT_DROPINS%;%home%\dropins" %TIEPOINT_JAVA_OPTS% -cp "%framework%;%launcher%" org.tiepoint.launcher.Launcher %*
exit /b %errorlevel%
