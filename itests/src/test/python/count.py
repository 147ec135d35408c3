"""Reads a recording with rosbags, and prints the number of messages on each topic.

Each message is decoded and encoded again, and has to give the same bytes. Standard
types are decoded by ROS 2 Humble's own definitions, which the file's have to equal.
"""

import json
import sys
from collections import Counter
from pathlib import Path

from rosbags.rosbag2 import Reader
from rosbags.typesys import Stores, get_types_from_msg, get_typestore


def count(path: Path) -> Counter[str]:
    store = get_typestore(Stores.ROS2_HUMBLE)
    counts: Counter[str] = Counter()
    with Reader(path) as reader:
        for connection in reader.connections:
            types = get_types_from_msg(connection.msgdef.data, connection.msgtype)
            for name, (constants, fields) in types.items():
                if name not in store.fielddefs:
                    store.register({name: (constants, fields)})
                assert store.fielddefs[name][1] == fields, name
        for connection, _, data in reader.messages():
            message = store.deserialize_cdr(data, connection.msgtype)
            again = store.serialize_cdr(message, connection.msgtype)
            assert bytes(again) == bytes(data), connection.topic
            counts[connection.topic] += 1
    return counts


if __name__ == "__main__":
    print(json.dumps(count(Path(sys.argv[1]))))
