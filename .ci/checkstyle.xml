<?xml version="1.0"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN" "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job; these are the rules that it cannot keep. -->
<module name="Checker">
  <module name="FileLength">
    <property name="max" value="500"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="UnusedImports"/>
    <module name="UnusedLocalVariable"/>
    <module name="NeedBraces"/>
    <module name="EmptyCatchBlock"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="ConstantName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="ParameterName"/>
    <module name="TypeName"/>
    <module name="MissingJavadocType"/>
    <module name="MethodLength">
      <property name="max" value="70"/>
    </module>
    <module name="CyclomaticComplexity">
      <property name="max" value="15"/>
    </module>
    <module name="IllegalToken">
      <property name="tokens" value="LITERAL_DOUBLE, LITERAL_FLOAT, NUM_DOUBLE, NUM_FLOAT"/>
      <message key="illegal.token" value="Money is exact decimal: no floating point."/>
    </module>
    <module name="RegexpSinglelineJava">
      <!-- Outside a string, that is: a test may quote what a rule must not do. -->
      <property name="format" value="^[^&quot;]*(&quot;[^&quot;]*&quot;[^&quot;]*)*(\.now\(|currentTimeMillis|\.to(Lower|Upper)Case\(\)|\.formatted\(|doubleValue\()"/>
      <property name="ignoreComments" value="true"/>
      <property name="message" value="Nothing may depend on the clock, the locale or floating point."/>
    </module>
  </module>
</module>
