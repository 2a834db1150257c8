@echo off
rem Runs an installed Roime on Windows. Java is taken from JAVA_HOME, or else from the PATH.
setlocal

set "ROIME_JAVA=java.exe"
if defined JAVA_HOME set "ROIME_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ROIME_JAVA%" goto run
if not defined JAVA_HOME where /q java.exe && goto run
echo roime: Java 17 or later is needed, but none was found. Install it, or set JAVA_HOME. 1>&2
exit /b 3

:run
set ROIME_START=-jar "%~dp0..\lib\roime.jar"
if defined ROIME_CLASSPATH set ROIME_START=--enable-native-access=ALL-UNNAMED -cp "%~dp0..\lib\roime.jar;%ROIME_CLASSPATH%" dev.roime.bootstrap.Main
rem Java would lose the letters of an argument that are outside the ANSI code page, but not those of a variable.
set ROIME_COMMAND_LINE=%*
rem The JVM's own log would go to standard output, among the results.
"%ROIME_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -Dsun.misc.unsafe.memory.access=allow %JAVA_OPTS% %ROIME_START% %*
exit /b %ERRORLEVEL%
