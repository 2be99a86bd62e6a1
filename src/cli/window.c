#include "cli/window.h"

#include "ui/replay/viewer.h"

#include <signal.h>

static void hang_up(int number)
{
    (void)number;
    raise(SIGTERM); /* which SDL turns into an event */
}

/* Closing the terminal quits and saves, unless nohup asked otherwise. */
static void quit_on_hang_up(void)
{
    struct sigaction action;
    if (sigaction(SIGHUP, NULL, &action) != 0 || action.sa_handler == SIG_IGN)
        return;
    action.sa_handler = hang_up;
    sigaction(SIGHUP, &action, NULL);
}

ExitStatus cli_open_window(const Invocation *call, const RunOptions *options, Recording *recording)
{
    quit_on_hang_up();
    Error error;
    const char *user_folder = cli_option(call, "user-dir");
    char *usual_folder = user_folder ? NULL : SDL_GetPrefPath(NULL, "evodelve");
    App *app = NULL;
    if (user_folder || usual_folder)
        app = app_new((AppFolders){call->data, call->assets.text, user_folder ? user_folder : usual_folder},
                      options, &error);
    else
        error_set(&error, "there is no folder for saves and settings (%s); name one with --user-dir",
                  SDL_GetError());
    ExitStatus status = app ? EXIT_DONE : cli_fail(&error);
    if (app) {
        if (recording)
            replay_viewer_open(app, recording);
        app_run(app);
        app_free(app);
    } else {
        recording_free(recording);
    }
    SDL_free(usual_folder);
    return status;
}
