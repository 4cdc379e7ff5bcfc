use Tk;
use Tk::DialogBox;

my $mw = MainWindow->new;
my $box  = $mw->DialogBox(-title => 'Rename', -buttons => [qw(OK Cancel)]);
my $name = $box->add('Entry')->pack(-padx => 12, -pady => 12);
$name->insert(0, 'notes.txt');
sub rename_file {
    print $name->get, "\n" if $box->Show eq 'OK';
}
$mw->Button(-text => 'Rename', -command => \&rename_file)->pack;
MainLoop;
