#!/bin/sh
# A campaign as a Slurm array. Hotlap, the campaign and DIR must be on a file system that all nodes see.
#
#   job=$(sbatch --parsable array.slurm CAMPAIGN.yaml DIR)
#   sbatch --dependency=afterany:$job --wrap 'hotlap merge DIR'
#
# A task that is requeued, or submitted again after its time ran out, goes on where it stopped.
# The number of shards is fixed apart from the array, so that --array=7 runs shard 7 of 16 again. For another
# number: sbatch --array=1-40 --export=ALL,SHARDS=40 …
#SBATCH --job-name=hotlap
#SBATCH --array=1-16
#SBATCH --cpus-per-task=8
#SBATCH --mem-per-cpu=1G
#SBATCH --time=08:00:00
#SBATCH --requeue

# Without a limit, each worker's heap could grow to a quarter of the node's memory.
export HOTLAP_JAVA_OPTS="${HOTLAP_JAVA_OPTS:--Xmx600m}"
exec "${HOTLAP:-hotlap}" campaign "$1" --out "$2" \
  --shard "$SLURM_ARRAY_TASK_ID/${SHARDS:-16}" --workers "$SLURM_CPUS_PER_TASK"
