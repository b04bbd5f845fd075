@echo off
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" -XX:+UseSerialGC -XX:-UsePerfData "-XX:CompileCommandFile=%~dp0jit.commands" %JAVA_OPTS% -jar "%~dp0..\cdc6600.jar" %*
exit /b %errorlevel%
