use strict;
use Tk;

my $mw   = MainWindow->new;
my $list = $mw->Listbox(-background => 'SystemWindow')->pack;
$mw->Button(-text => 'Start', -command => \&start, -background => '#00c040', -activebackground => '#00c040')
  ->pack(-fill => 'both', -expand => 1);
$mw->geometry('200x300+300+200');
$list->bind('<MouseWheel>' => [ sub { $mw->state('zoomed'); $mw->update; print "wheel $_[1] ", $mw->state, ' ', $mw->width, "\n"; $mw->destroy }, Ev('D') ]);

sub start {
    open my $pipe, 'echo one& echo two& exit 3 |' or die "cannot start: $!";
    $mw->fileevent($pipe, readable => sub {
        my $line = <$pipe>;
        if (defined $line) { chomp $line; $list->insert('end', $line); return }
        $mw->fileevent($pipe, readable => '');
        close $pipe;
        print join(',', $list->get(0, 'end')), ' status ', $? >> 8, " on $Tk::platform\n";
    });
}

MainLoop;
