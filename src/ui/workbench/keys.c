/* What the keys and the pointer do on the workbench, once the controls have had their turn. */
#include "ui/workbench/screen.h"

static void use_pointer(WorkbenchScreen *screen, const Input *input)
{
    Point at = {0};
    Direction side = NORTH;
    bool is_on_map = workbench_screen_pointed_tile(screen, &at, &side);
    switch (input->kind) {
    case INPUT_DRAG:
        if (screen->zoom > 0)
            camera_drag(&screen->camera, input->motion);
        break;
    case INPUT_WHEEL:
        if (is_on_map && input->motion.y)
            workbench_screen_zoom(screen, input->motion.y > 0 ? 1 : -1, input->pixel);
        break;
    case INPUT_CLICK:
        if (is_on_map && screen->picks_start)
            workbench_screen_play(screen, &at);
        else if (is_on_map && screen->tab == TAB_EDIT)
            tools_press(screen, at, side);
        else if (is_on_map && screen->tab == TAB_RECIPE)
            tools_toggle_pin(screen, at);
        break;
    case INPUT_POINT: tools_drag(screen, at); break;
    case INPUT_RELEASE: tools_release(screen); break;
    default: break;
    }
}

static void escape(WorkbenchScreen *screen)
{
    if (screen->workbench->work != WORK_NONE || screen->workbench->trouble.message[0])
        workbench_cancel(screen->workbench);
    else if (screen->picks_start)
        screen->picks_start = false;
    else if (screen->controls.focus)
        screen->controls.focus = 0;
    else
        workbench_screen_leave(screen);
}

static void use_key_with_control(WorkbenchScreen *screen, Keystroke key)
{
    if (key >= '1' && key < '1' + OVERLAY_COUNT)
        screen->overlays ^= 1U << (key - '1');
    else if (key == SDLK_c)
        files_copy_code(screen);
    else if (key == SDLK_v)
        files_paste_code(screen);
    else if (key == SDLK_s)
        files_save_level(screen);
}

static void use_key_once(WorkbenchScreen *screen, const Input *input)
{
    Point at = {0};
    Direction side = NORTH;
    if (input->with_control)
        use_key_with_control(screen, input->key);
    else if (input->action == ACTION_DESIGNER)
        workbench_screen_leave(screen);
    else if (menu_action(input) == ACTION_MENU)
        escape(screen);
    else if (input->key >= '1' && input->key < '1' + TAB_COUNT)
        workbench_screen_show_tab(screen, (Tab)(input->key - '1'));
    else if (input->key == SDLK_p)
        workbench_screen_play(screen, NULL);
    else if (input->key == SDLK_l && workbench_screen_pointed_tile(screen, &at, &side))
        tools_toggle_pin(screen, at);
    else if (input->key == SDLK_SPACE && (screen->tab == TAB_WATCH || screen->tab == TAB_EVOLVE))
        screen->workbench->live_preview.is_paused = !screen->workbench->live_preview.is_paused;
    else if (input->key == SDLK_b) {
        workbench_screen_show_tab(screen, TAB_TEST);
        workbench_send_bots(screen->workbench, screen->persona);
    }
}

/* Returns false for a key that must not repeat. */
static bool use_key(WorkbenchScreen *screen, const Input *input)
{
    Workbench *workbench = screen->workbench;
    Action arrow = menu_action(input);
    bool is_plain = !input->with_control;
    StageKind first = input->action == ACTION_REGENERATE ? STAGE_LAYOUT
                      : input->key == SDLK_s             ? STAGE_STRUCTURE
                      : input->key == SDLK_m             ? STAGE_POPULATE
                      : input->key == SDLK_t             ? STAGE_TERRAIN
                                                         : STAGE_KIND_COUNT;
    if (is_plain && first != STAGE_KIND_COUNT) {
        /* A held key asks for the next level only when the last has come. */
        if (!input->is_repeat || workbench->work == WORK_NONE)
            workbench_screen_regenerate(screen, first, 0);
    } else if (input->action == ACTION_UNDO || input->key == SDLK_y) {
        tools_release(screen);
        workbench_undo(workbench, input->action == ACTION_UNDO ? -1 : 1);
    } else if (arrow == ACTION_LEFT || arrow == ACTION_RIGHT) {
        tools_release(screen);
        workbench_step_history(workbench, arrow == ACTION_LEFT ? -1 : 1);
    } else if (input->action == ACTION_ZOOM_IN || input->action == ACTION_ZOOM_OUT) {
        workbench_screen_zoom(screen, input->action == ACTION_ZOOM_IN ? 1 : -1,
                              rect_middle(screen->camera.clear));
    } else if (input->key == SDLK_n && (screen->tab == TAB_WATCH || screen->tab == TAB_EVOLVE)) {
        workbench->live_preview.is_paused = workbench->live_preview.owes_step = true;
    } else {
        return false;
    }
    return true;
}

bool workbench_screen_input(App *app, const Input *input)
{
    WorkbenchScreen *screen = app->workbench_screen;
    if (input->action == ACTION_FULLSCREEN)
        return false;
    if (screen->message_left > 0 &&
        (input->kind == INPUT_CLICK || (input->kind == INPUT_ACTION && !input->typed[0])))
        screen->message_left = 0;
    if (controls_input(&screen->controls, input))
        return true;
    if (input->device == DEVICE_MOUSE)
        use_pointer(screen, input);
    else if (!use_key(screen, input) && !input->is_repeat)
        use_key_once(screen, input);
    return true;
}
