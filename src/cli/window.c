#include "cli/window.h"

#include "ui/replay/viewer.h"

ExitStatus cli_open_window(const Invocation *call, const RunOptions *options, Recording *recording)
{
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
