#!/bin/sh
# Runs the node for zombienet, whose `restart` can keep one down only for a fixed time. With this,
# a test keeps it down for as long as it needs: until it removes the file $PARLOUR_HOLD.
while [ -e "${PARLOUR_HOLD:-}" ]; do sleep 0.2; done
exec "${PARLOUR_NODE:-parlour-node}" "$@"
