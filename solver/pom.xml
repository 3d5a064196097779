<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.torsa</groupId>
    <artifactId>torsa-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>torsa-solver</artifactId>
  <name>Torsa solver</name>
  <description>Sections, materials and models, as a plain Java library.</description>

  <dependencies>
    <dependency>
      <!-- The version that Spark ships, so that the solver runs on a stock cluster. -->
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>org.locationtech.jts</groupId>
      <artifactId>jts-core</artifactId>
      <version>1.20.0</version>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <!-- For scripts/mutate. -->
          <groupId>org.pitest</groupId>
          <artifactId>pitest-maven</artifactId>
          <version>1.30.2</version>
          <configuration>
            <threads>2</threads>
            <timeoutConstant>3000</timeoutConstant>
            <excludedMethods>toString</excludedMethods>
            <outputFormats>
              <format>HTML</format>
              <format>CSV</format>
              <format>XML</format>
            </outputFormats>
            <jvmArgs>
              <arg>-XX:+UseSerialGC</arg>
              <arg>-XX:TieredStopAtLevel=1</arg>
            </jvmArgs>
          </configuration>
          <dependencies>
            <dependency>
              <groupId>org.pitest</groupId>
              <artifactId>pitest-junit5-plugin</artifactId>
              <version>1.2.3</version>
            </dependency>
          </dependencies>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- Off under -Dquick, as the launcher builds. -->
      <id>library</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <configuration>
              <doclint>all,-missing</doclint>
              <detectOfflineLinks>false</detectOfflineLinks>
              <quiet>true</quiet>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
