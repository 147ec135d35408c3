// Fast DDS's publishers and subscriptions for peer.py. Messages pass through as bytes.
#include <cstring>
#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/publisher/DataWriter.hpp>
#include <fastdds/dds/publisher/Publisher.hpp>
#include <fastdds/dds/subscriber/DataReader.hpp>
#include <fastdds/dds/subscriber/SampleInfo.hpp>
#include <fastdds/dds/subscriber/Subscriber.hpp>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.h>
#include <string>

using namespace eprosima::fastdds::dds;
namespace rtps = eprosima::fastrtps::rtps;

namespace {

constexpr int SOCKET_BYTES = 16 << 20;
constexpr int DEPTH = 10;
const eprosima::fastrtps::Duration_t HEARTBEAT{0, 50'000'000};

DomainParticipant* participant;

struct Bytes : TopicDataType {
  explicit Bytes(const char* name) {
    setName(name);
    m_typeSize = 1024;
    m_isGetKeyDefined = false;
    auto_fill_type_object(false);
    auto_fill_type_information(false);
  }
  bool serialize(void* data, rtps::SerializedPayload_t* payload) override {
    auto* bytes = static_cast<std::string*>(data);
    payload->length = bytes->copy(reinterpret_cast<char*>(payload->data), payload->max_size);
    payload->encapsulation = CDR_LE;
    return payload->length == bytes->size();
  }
  bool deserialize(rtps::SerializedPayload_t* payload, void* data) override {
    static_cast<std::string*>(data)->assign(reinterpret_cast<char*>(payload->data), payload->length);
    return true;
  }
  std::function<uint32_t()> getSerializedSizeProvider(void* data) override {
    return [data] { return static_cast<std::string*>(data)->size(); };
  }
  void* createData() override { return new std::string; }
  void deleteData(void* data) override { delete static_cast<std::string*>(data); }
  bool getKey(void*, rtps::InstanceHandle_t*, bool) override { return false; }
};

Topic* topic(const char* name, const char* type) {
  if (participant->find_type(type).empty()) TypeSupport(new Bytes(type)).register_type(participant);
  auto* known = participant->lookup_topicdescription(name);
  return known ? static_cast<Topic*>(known) : participant->create_topic(name, type, TOPIC_QOS_DEFAULT);
}

// What ROS 2 asks of Fast DDS by default.
template <typename Qos>
Qos like_ros(Qos qos, bool reliable) {
  qos.reliability().kind = reliable ? RELIABLE_RELIABILITY_QOS : BEST_EFFORT_RELIABILITY_QOS;
  qos.durability().kind = VOLATILE_DURABILITY_QOS;
  qos.history().depth = DEPTH;
  qos.endpoint().history_memory_policy = rtps::PREALLOCATED_WITH_REALLOC_MEMORY_MODE;
  qos.data_sharing().off();
  return qos;
}

}  // namespace

extern "C" {

// UDP alone: shared memory would reach out of the network namespace.
bool wire_join(int domain) {
  auto udp = std::make_shared<eprosima::fastdds::rtps::UDPv4TransportDescriptor>();
  udp->receiveBufferSize = SOCKET_BYTES;
  DomainParticipantQos qos;
  qos.transport().use_builtin_transports = false;
  qos.transport().user_transports.push_back(udp);
  participant = DomainParticipantFactory::get_instance()->create_participant(domain, qos);
  return participant != nullptr;
}

DataWriter* wire_publisher(const char* name, const char* type, bool reliable) {
  auto qos = like_ros(DATAWRITER_QOS_DEFAULT, reliable);
  qos.reliable_writer_qos().times.heartbeatPeriod = HEARTBEAT;
  return participant->create_publisher(PUBLISHER_QOS_DEFAULT)->create_datawriter(topic(name, type), qos);
}

DataReader* wire_subscription(const char* name, const char* type, bool reliable) {
  auto qos = like_ros(DATAREADER_QOS_DEFAULT, reliable);
  return participant->create_subscriber(SUBSCRIBER_QOS_DEFAULT)->create_datareader(topic(name, type), qos);
}

int wire_listeners(DataWriter* writer) {
  PublicationMatchedStatus status;
  writer->get_publication_matched_status(status);
  return status.current_count;
}

int wire_speakers(DataReader* reader) {
  SubscriptionMatchedStatus status;
  reader->get_subscription_matched_status(status);
  return status.current_count;
}

bool wire_send(DataWriter* writer, const char* bytes, size_t size) {
  std::string message(bytes, size);
  return writer->write(&message);
}

// The oldest message, which lasts until the next call, or null.
const char* wire_take(DataReader* reader, size_t* size) {
  static std::string message;
  SampleInfo info;
  while (reader->take_next_sample(&message, &info) == ReturnCode_t::RETCODE_OK) {
    if (info.valid_data) {
      *size = message.size();
      return message.data();
    }
  }
  return nullptr;
}
}
