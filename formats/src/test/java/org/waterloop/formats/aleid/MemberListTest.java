package org.waterloop.formats.aleid;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MemberListTest {
    @Test
    void aNameMustSuitWindowsToo() {
        assertThat(new String[] {"a:b", "why?", "NUL", "aux.bas", "Com1.PRO"}).noneMatch(MemberList::canBeName);
        assertThat(new String[] {"nulmeting.bas", "CONTROL", "com10", "België 2"})
                .allMatch(MemberList::canBeName);
    }
}
