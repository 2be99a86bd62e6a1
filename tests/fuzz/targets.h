/* One target for each reader. A target reads any bytes and goes on to use what it read, within a bounded
 * amount of work. A fault ends the program. tools/fuzz runs the targets under libFuzzer, and test_findings.c
 * replays what that has found. */
#pragma once

#include "base/data_folders.h"
#include "game/rules/rules.h"

/* What all inputs share. */
typedef struct {
    Path folder;      /* scratch, and laid over the shipped data */
    Path input;       /* the file in it that holds the bytes */
    DataFolders data; /* borrows `folder` */
    Rules rules;
} Rig;

typedef struct {
    const char *name;
    void (*read)(const Rig *rig);
} Target;

/* Ends with a zeroed row. */
extern const Target TARGETS[];

Rig *rig_new(void);
void rig_free(Rig *rig);
void target_run(const Target *target, const Rig *rig, const void *bytes, size_t count);
