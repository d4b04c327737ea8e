@echo off
rem The commands of an installed Sojourn on Windows, where Sojourn.exe has no console.
"%~dp0..\runtime\bin\java.exe" -XX:MaxRAMPercentage=50 %JAVA_OPTS% -jar "%~dp0sojourn.jar" %*
exit /b %ERRORLEVEL%
