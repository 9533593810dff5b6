@echo off
rem Runs Takt. JAVA_HOME picks the Java, 17 or later; TAKT_OPTS adds options for it, such as -Xmx8g.
setlocal
set "TAKT_JAVA=java"
if defined JAVA_HOME set "TAKT_JAVA=%JAVA_HOME%\bin\java"
"%TAKT_JAVA%" -Xlog:disable -Xlog:all=warning:stderr %TAKT_OPTS% "-Dtakt.home=%~dp0.." -jar "%~dp0..\lib\takt.jar" %*
exit /b %ERRORLEVEL%
