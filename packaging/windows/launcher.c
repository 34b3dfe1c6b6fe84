// billiard-mower.com: runs the .exe beside it in this console, waits, and passes on its exit status.
//
// A Windows program either has a console or has none. A double click starts the .exe, which has none,
// and a terminal prefers the .com.

#include <stdio.h>
#include <wchar.h>
#include <windows.h>

#define FAILED_STATUS 2
#define LONGEST_PATH 32768

// Ctrl-C reaches the program too, which clears up and then ends.
static BOOL WINAPI keep_waiting(DWORD event) { return event == CTRL_C_EVENT || event == CTRL_BREAK_EVENT; }

int main(void) {
  static wchar_t path[LONGEST_PATH];
  DWORD length = GetModuleFileNameW(NULL, path, LONGEST_PATH), status = FAILED_STATUS;
  if (length < 3 || length >= LONGEST_PATH) return FAILED_STATUS;
  wcscpy(path + length - 3, L"exe");

  STARTUPINFOW start = {
      .cb = sizeof start,
      .dwFlags = STARTF_USESTDHANDLES,
      .hStdInput = GetStdHandle(STD_INPUT_HANDLE),
      .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
      .hStdError = GetStdHandle(STD_ERROR_HANDLE),
  };
  PROCESS_INFORMATION program;
  // This asks the program to join the console; see src/cli/mod.rs.
  SetEnvironmentVariableW(L"BILLIARD_MOWER_CONSOLE", L"1");
  SetConsoleCtrlHandler(keep_waiting, TRUE);
  if (!CreateProcessW(path, GetCommandLineW(), NULL, NULL, TRUE, 0, NULL, NULL, &start, &program)) {
    fprintf(stderr, "billiard-mower: cannot start billiard-mower.exe (error %lu); keep the two files in one folder\n", GetLastError());
    return FAILED_STATUS;
  }
  WaitForSingleObject(program.hProcess, INFINITE);
  GetExitCodeProcess(program.hProcess, &status);
  return (int)status;
}
