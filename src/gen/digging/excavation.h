/* What the layouts that dig in a Ground have in common: some parameters, and the finish. */
#pragma once

#include "gen/digging/partition.h"
#include "gen/stage.h"

typedef struct {
    int width, height;
    int least_rooms;
    int longest_shortcut, detour;
    Partition partition;
} Excavation;

/* For settings with a member `Excavation excavation`. */
#define EXCAVATION_ROW(Settings, title, member, least, most, value, text)                                    \
    {                                                                                                        \
        .name = (title), .offset = offsetof(Settings, excavation) + offsetof(Excavation, member),            \
        .type = PARAMETER_WHOLE, .low = (least), .high = (most), .usual = (value), .help = (text)            \
    }
#define EXCAVATION_SIZE(Settings, usual_width, usual_height)                                                 \
    EXCAVATION_ROW(Settings, "width", width, 10, 256, usual_width, "Of the map, in tiles"),                  \
        EXCAVATION_ROW(Settings, "height", height, 10, 256, usual_height, "Of the map, in tiles")
#define EXCAVATION_FINISH(Settings, usual_detour)                                                            \
    EXCAVATION_ROW(Settings, "longest_shortcut", longest_shortcut, 0, 12, 4,                                 \
                   "Most tiles in a tunnel that is dug to close a loop; 0 for none"),                        \
        EXCAVATION_ROW(Settings, "detour", detour, 8, 80, usual_detour,                                      \
                       "Such a tunnel is dug where the way round takes more steps than this"),               \
        EXCAVATION_ROW(Settings, "least_rooms", least_rooms, 1, 1000, 8,                                     \
                       "Open space is cut finer until there are this many"),                                 \
        EXCAVATION_ROW(Settings, "smallest_room", partition.smallest_room, 4, 40, 8,                         \
                       "Fewest tiles in a room that is cut from open space"),                                \
        EXCAVATION_ROW(Settings, "largest_cavern", partition.largest_cavern, 12, 400, 48,                    \
                       "Open space of more tiles is divided"),                                               \
        EXCAVATION_ROW(Settings, "longest_passage", partition.longest_passage, 4, 100, 16,                   \
                       "A corridor of more tiles is divided"),                                               \
        EXCAVATION_ROW(Settings, "smallest_pocket", partition.smallest_pocket, 1, 1000, 8,                   \
                       "A cut-off space of fewer tiles is filled; any other gets a tunnel")

static inline int excavation_tiles(const Excavation *excavation)
{
    return excavation->width * excavation->height;
}

/* A stage's `check`, given about how much floor it digs. */
bool excavation_check(const Excavation *excavation, int floor_tiles, LayoutSize *layout_size, Error *error);
/* For the parameters minimum_room_size and maximum_room_size. */
bool excavation_check_sides(const Excavation *excavation, int shortest, int longest, Error *error);
/* `longest`, or less where chambers of that side would leave too few rooms in this much floor. */
int excavation_longest_side(const Excavation *excavation, int floor_tiles, int shortest, int longest);
/* Shows the ground, if a preview is wanted. */
void excavation_show(const Ground *ground, const char *caption, Draft *draft);
/* Joins the pockets, fills blind corridors and digs the shortcuts. */
void excavation_connect(const Excavation *excavation, Ground *ground, Draft *draft);
/* Makes the draft's level, and frees the ground. If the rooms are too few, the error gives the `advice`. */
bool excavation_finish(const Excavation *excavation, Ground *ground, const char *advice, Draft *draft,
                       Error *error);
