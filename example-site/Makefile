# Inside the oxhugo checkout this uses the build in ../target; anywhere else, the oxhugo on PATH.
OXHUGO ?= $(or $(wildcard ../target/oxhugo/bin/oxhugo),oxhugo)
HUGO ?= hugo

.PHONY: site export serve clean

site: export
	$(HUGO) --cleanDestinationDir

# Always runs: oxhugo leaves unchanged pages alone.
export:
	$(OXHUGO) export --prune

serve:
	$(OXHUGO) watch --serve

# The results of code are kept: making them again needs Graphviz.
clean:
	rm -rf content public resources static/ox-hugo .hugo_build.lock $(filter-out %/results,$(wildcard .oxhugo/*))
