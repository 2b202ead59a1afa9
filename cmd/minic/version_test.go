package main

import (
	"runtime/debug"
	"testing"
)

func TestVersionTellsBuildsApart(t *testing.T) {
	info := &debug.BuildInfo{GoVersion: "go1.26.0", Settings: []debug.BuildSetting{
		{Key: "GOOS", Value: "linux"}, {Key: "GOARCH", Value: "arm64"}, {Key: "vcs.modified", Value: "true"},
		{Key: "vcs.revision", Value: "0123456789abcdef0123"}, {Key: "vcs.time", Value: "2026-01-02T03:04:05Z"},
	}}
	if got := describeBuild(info); got != "built from commit 0123456789ab of 2026-01-02, with changes, by go1.26.0 for linux/arm64" {
		t.Error(got)
	}
}
