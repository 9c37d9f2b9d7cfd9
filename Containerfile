# Unpacks ear/target/purser.zip, so run `mvn package -DskipTests` first.
# Untested: this file has not been built on a container engine.
FROM busybox:1.37 AS unpacked
COPY ear/target/purser.zip /
RUN mkdir -p /opt && unzip -q /purser.zip -d /opt

FROM eclipse-temurin:17-jre
COPY --from=unpacked /opt/purser /opt/purser
RUN install -d -o 10001 -g 10001 -m 700 /var/lib/purser
ENV PATH=/opt/purser/bin:$PATH PURSER_DATA=/var/lib/purser PURSER_ADDRESS=0.0.0.0
USER 10001:10001
VOLUME /var/lib/purser
EXPOSE 8080
ENTRYPOINT ["purser"]
