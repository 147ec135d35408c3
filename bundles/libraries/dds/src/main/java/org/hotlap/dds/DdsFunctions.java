package org.hotlap.dds;

import com.sun.jna.Library;
import com.sun.jna.Pointer;
import org.jspecify.annotations.Nullable;

/** The part of dds.h and ddsi_serdata.h that is used. An entity is a positive number, and an error a negative one. */
interface DdsFunctions extends Library {
    int dds_create_domain(int domain, String configuration);

    int dds_create_participant(int domain, @Nullable Pointer qos, @Nullable Pointer listener);

    int dds_create_topic(
            int participant, Pointer descriptor, String name, @Nullable Pointer qos, @Nullable Pointer listener);

    int dds_create_reader(int participant, int topic, @Nullable Pointer qos, @Nullable Pointer listener);

    int dds_create_writer(int participant, int topic, @Nullable Pointer qos, @Nullable Pointer listener);

    int dds_delete(int entity);

    String dds_strretcode(int code);

    Pointer dds_create_qos();

    void dds_delete_qos(Pointer qos);

    void dds_qset_reliability(Pointer qos, int kind, long maxBlockingNanos);

    void dds_qset_durability(Pointer qos, int kind);

    void dds_qset_history(Pointer qos, int kind, int depth);

    int dds_write(int writer, Pointer sample);

    int dds_writecdr(int writer, Pointer serdata);

    int dds_takecdr(int reader, Pointer serdatas, int most, Pointer infos, int states);

    int dds_take(int reader, Pointer samples, Pointer infos, long room, int most);

    int dds_return_loan(int reader, Pointer samples, int count);

    byte dds_qget_reliability(Pointer qos, int[] kind, @Nullable Pointer maxBlocking);

    byte dds_qget_durability(Pointer qos, int[] kind);

    int dds_get_matched_publications(int reader, @Nullable Pointer handles, long most);

    int dds_get_matched_subscriptions(int writer, @Nullable Pointer handles, long most);

    int dds_get_requested_incompatible_qos_status(int reader, Pointer status);

    int dds_create_waitset(int participant);

    int dds_create_readcondition(int reader, int states);

    int dds_waitset_attach(int waitset, int entity, long tag);

    int dds_waitset_wait(int waitset, @Nullable Pointer tags, long most, long timeoutNanos);

    @Nullable
    Pointer ddsi_serdata_from_ser_iov(Pointer sertype, int kind, long blocks, Pointer iovec, long size);

    int ddsi_serdata_size(Pointer serdata);

    void ddsi_serdata_to_ser(Pointer serdata, long offset, long size, byte[] into);

    void ddsi_serdata_unref(Pointer serdata);

    Pointer ddsi_sertype_ref(Pointer sertype);
}
